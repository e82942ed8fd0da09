/** Small tools that several packages share. Not API. Uses only {@code graph}. */
package maxccut.internal;

/** Small tools that several packages share. Not API. Uses only {@code graph}. */
@NullMarked
package maxccut.internal;

import org.jspecify.annotations.NullMarked;

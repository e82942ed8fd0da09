/** What the adapters of the native solvers share. Uses {@code model}, and no adapter. */
package maxccut.backend.internal;

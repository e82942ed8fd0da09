/** What the adapters of the native solvers share. Uses {@code model}, and no adapter. */
@NullMarked
package maxccut.backend.internal;

import org.jspecify.annotations.NullMarked;

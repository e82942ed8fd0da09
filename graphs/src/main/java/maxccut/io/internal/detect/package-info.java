/** Decides which reader a file goes to. May use every reader; none uses it. */
@NullMarked
package maxccut.io.internal.detect;

import org.jspecify.annotations.NullMarked;

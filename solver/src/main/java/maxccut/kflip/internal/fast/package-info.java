/** Our own search of the same neighborhoods, and the default. Does not use the paper's engine. */
@NullMarked
package maxccut.kflip.internal.fast;

import org.jspecify.annotations.NullMarked;

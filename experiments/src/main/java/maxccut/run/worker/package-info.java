/** The process that does one run. Uses {@code store}, {@code program} and the algorithms. */
@NullMarked
package maxccut.run.worker;

import org.jspecify.annotations.NullMarked;

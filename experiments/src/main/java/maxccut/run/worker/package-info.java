/** The process that does one run. Uses {@code store} and the algorithms. */
@NullMarked
package maxccut.run.worker;

import org.jspecify.annotations.NullMarked;

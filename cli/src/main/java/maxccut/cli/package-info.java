/** The entry point of the {@code maxccut} command. Uses the commands in its subpackages. */
@NullMarked
package maxccut.cli;

import org.jspecify.annotations.NullMarked;

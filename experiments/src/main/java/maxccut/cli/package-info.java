/** The commands: each parses its arguments, calls an algorithm and prints. Not API. */
@NullMarked
package maxccut.cli;

import org.jspecify.annotations.NullMarked;

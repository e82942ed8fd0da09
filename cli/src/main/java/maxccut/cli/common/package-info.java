/** Flags and failure messages that all commands share. Uses no command. */
@NullMarked
package maxccut.cli.common;

import org.jspecify.annotations.NullMarked;

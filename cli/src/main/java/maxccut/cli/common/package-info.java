/** Flags and failure messages that all commands share. Uses no command. */
package maxccut.cli.common;

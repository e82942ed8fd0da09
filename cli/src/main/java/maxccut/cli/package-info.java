/** The entry point of the {@code maxccut} command. Uses the commands in its subpackages. */
package maxccut.cli;

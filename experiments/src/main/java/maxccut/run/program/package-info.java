/** Runs a user's own program on an instance, and ends it. Uses no other part of {@code run}. */
package maxccut.run.program;

/** Decides which reader a file goes to. May use every reader; none uses it. */
package maxccut.io.internal.detect;

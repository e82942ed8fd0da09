/** Sets up a JVM for the Vector API and native solvers. Uses no other package. */
@NullMarked
package maxccut.jvm;

import org.jspecify.annotations.NullMarked;

/** Sets up a JVM for the Vector API and native solvers. Uses no other package. */
package maxccut.jvm;

/** What the command line and its worker processes need from the JVM. Not API. */
@NullMarked
package maxccut.jvm;

import org.jspecify.annotations.NullMarked;

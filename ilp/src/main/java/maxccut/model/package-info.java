/** The integer linear program for Max c-Cut as plain data, and its export. */
@NullMarked
package maxccut.model;

import org.jspecify.annotations.NullMarked;

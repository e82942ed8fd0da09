/** Our own search of the same neighborhoods, and the default. Does not use the paper's engine. */
package maxccut.kflip.internal.fast;

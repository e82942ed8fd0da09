/** A graph and the content of a certificate, as plain data. Uses nothing else. */
package maxccut.checker.internal.proof;

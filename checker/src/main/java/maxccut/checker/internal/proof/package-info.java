/** A graph and the content of a certificate, as plain data, and its refusal. Uses nothing else. */
package maxccut.checker.internal.proof;

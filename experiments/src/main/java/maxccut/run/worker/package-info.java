/** The process that does one run. Uses {@code store}, {@code program} and the algorithms. */
package maxccut.run.worker;

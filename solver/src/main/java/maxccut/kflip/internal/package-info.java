/** What the two engines share. Uses neither. */
package maxccut.kflip.internal;

/** The service for other languages: requests and answers as lines of JSON. Uses the front door. */
@NullMarked
package maxccut.service.internal.lines;

import org.jspecify.annotations.NullMarked;

/** The service for other languages: requests and answers as lines of JSON. Uses the front door. */
package maxccut.service.internal.lines;

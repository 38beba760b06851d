/**
 * Work that outlasts a request: background tasks that a user starts and watches, recurring jobs, and batch jobs that
 * all nodes share, with their worker threads and exception queue.
 */
@NullMarked
package org.ratebook.office.platform.tasks;

import org.jspecify.annotations.NullMarked;

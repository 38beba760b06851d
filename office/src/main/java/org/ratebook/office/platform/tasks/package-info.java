/**
 * Work that outlasts a request: tasks that a user starts and watches, jobs that recur on one node at a time, and long
 * work that all nodes share.
 */
@NullMarked
package org.ratebook.office.platform.tasks;

import org.jspecify.annotations.NullMarked;

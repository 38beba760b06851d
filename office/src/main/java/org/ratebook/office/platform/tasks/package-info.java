/** Work that outlasts a request: tasks that a user starts and watches, and jobs that recur on one node at a time. */
@NullMarked
package org.ratebook.office.platform.tasks;

import org.jspecify.annotations.NullMarked;

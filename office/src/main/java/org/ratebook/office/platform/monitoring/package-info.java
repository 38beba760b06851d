/** Metrics for Prometheus, and logging that leaves out personal data. */
@NullMarked
package org.ratebook.office.platform.monitoring;

import org.jspecify.annotations.NullMarked;

/**
 * What an operator watches: figures for Prometheus, and a log that says nothing about anyone.
 */
@NullMarked
package org.ratebook.office.platform.monitoring;

import org.jspecify.annotations.NullMarked;

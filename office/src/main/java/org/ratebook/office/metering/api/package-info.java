@NullMarked
package org.ratebook.office.metering.api;

import org.jspecify.annotations.NullMarked;

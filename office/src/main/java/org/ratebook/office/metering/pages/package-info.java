@NullMarked
package org.ratebook.office.metering.pages;

import org.jspecify.annotations.NullMarked;

@NullMarked
package org.ratebook.office.metering.files;

import org.jspecify.annotations.NullMarked;

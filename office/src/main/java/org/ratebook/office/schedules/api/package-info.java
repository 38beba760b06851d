@NullMarked
package org.ratebook.office.schedules.api;

import org.jspecify.annotations.NullMarked;

@NullMarked
package org.ratebook.office.applications.rules;

import org.jspecify.annotations.NullMarked;

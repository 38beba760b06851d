@NullMarked
package org.ratebook.office.portal.rules;

import org.jspecify.annotations.NullMarked;

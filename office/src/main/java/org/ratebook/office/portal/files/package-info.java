@NullMarked
package org.ratebook.office.portal.files;

import org.jspecify.annotations.NullMarked;

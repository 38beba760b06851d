@NullMarked
package org.ratebook.office.applications.files;

import org.jspecify.annotations.NullMarked;

@NullMarked
package org.ratebook.office.disputes.files;

import org.jspecify.annotations.NullMarked;

@NullMarked
package org.ratebook.office.deposits.files;

import org.jspecify.annotations.NullMarked;

@NullMarked
package org.ratebook.office.accounts.files;

import org.jspecify.annotations.NullMarked;

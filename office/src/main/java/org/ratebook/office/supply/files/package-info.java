@NullMarked
package org.ratebook.office.supply.files;

import org.jspecify.annotations.NullMarked;

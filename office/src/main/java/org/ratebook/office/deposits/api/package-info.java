@NullMarked
package org.ratebook.office.deposits.api;

import org.jspecify.annotations.NullMarked;

/**
 * One account as a whole. {@link org.ratebook.engine.account.AccountHistory} holds its events and terms, and gives its
 * {@link org.ratebook.engine.account.AccountPosition} on a day. Late charges, notices, the shut-off guard and the credit
 * record all read that position, and nothing else decides what is owed or by when.
 */
@Internal
@NullMarked
package org.ratebook.engine.account;

import org.jspecify.annotations.NullMarked;
import org.ratebook.engine.Internal;

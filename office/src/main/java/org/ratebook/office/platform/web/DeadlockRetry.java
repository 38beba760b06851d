package org.ratebook.office.platform.web;

import org.jspecify.annotations.Nullable;
import org.ratebook.office.platform.database.Outages;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.webmvc.autoconfigure.WebMvcRegistrations;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;
import org.springframework.transaction.TransactionStatus;
import org.springframework.transaction.support.DefaultTransactionDefinition;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ServletInvocableHandlerMethod;

/**
 * Calls a POST's controller method again when it loses a deadlock. By then the body and uploads are its arguments, and
 * no flash message or idempotent answer is kept yet, so only the work that the database undid is repeated. A request
 * that has committed anything is never repeated.
 */
@Component
@ConditionalOnWebApplication
class DeadlockRetry implements WebMvcRegistrations, TransactionExecutionListener {
    private static final int ATTEMPTS = 3;
    private static final ThreadLocal<Boolean> COMMITTED = ThreadLocal.withInitial(() -> false);

    private final JdbcTransactionManager transactions;

    DeadlockRetry(JdbcTransactionManager transactions) {
        this.transactions = transactions;
        transactions.addListener(this);
    }

    @Override
    public void afterCommit(TransactionExecution transaction, @Nullable Throwable failure) {
        if (transaction.isNewTransaction()) {
            COMMITTED.set(true);
        }
    }

    @Override
    public RequestMappingHandlerAdapter getRequestMappingHandlerAdapter() {
        return new RequestMappingHandlerAdapter() {
            @Override
            protected ServletInvocableHandlerMethod createInvocableHandlerMethod(HandlerMethod route) {
                return route.hasMethodAnnotation(PostMapping.class)
                        ? new Retrying(route)
                        : super.createInvocableHandlerMethod(route);
            }
        };
    }

    private final class Retrying extends ServletInvocableHandlerMethod {
        Retrying(HandlerMethod route) {
            super(route);
        }

        @Override
        protected @Nullable Object doInvoke(@Nullable Object... arguments) throws Exception {
            COMMITTED.set(false);
            for (int attempt = 1; ; attempt++) {
                try {
                    return TransactionSynchronizationManager.isActualTransactionActive()
                            ? underSavepoint(arguments)
                            : super.doInvoke(arguments);
                } catch (RuntimeException failure) {
                    if (!Outages.isDeadlock(failure) || COMMITTED.get() || attempt == ATTEMPTS) {
                        throw failure;
                    }
                }
            }
        }

        /** An idempotent request's outer transaction holds its key's lock, and must outlive a failed attempt. */
        private @Nullable Object underSavepoint(@Nullable Object[] arguments) throws Exception {
            TransactionStatus savepoint = transactions.getTransaction(
                    new DefaultTransactionDefinition(TransactionDefinition.PROPAGATION_NESTED));
            try {
                Object answer = super.doInvoke(arguments);
                savepoint.flush();
                transactions.commit(savepoint);
                return answer;
            } finally {
                if (!savepoint.isCompleted()) {
                    transactions.rollback(savepoint);
                }
            }
        }
    }
}

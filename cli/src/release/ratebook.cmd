@echo off
rem Runs an installed Ratebook. JAVA_HOME chooses the Java runtime, and JAVA_OPTS adds options for it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -Xlog:disable -Dfile.encoding=UTF-8 "-Dratebook.books=%~dp0..\books" %JAVA_OPTS% -jar "%~dp0..\ratebook.jar" %*

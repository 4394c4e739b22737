@echo off
rem Starts Limiar from the folder that this file is in.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1 || (
  echo limiar: install Java 17 or later / instale o Java 17 ou mais novo 1>&2
  exit /b 2
)
rem Limiar writes UTF-8.
chcp 65001 >nul
"%JAVA%" -XX:+UseSerialGC -XX:-UsePerfData %JAVA_OPTS% -jar "%~dp0limiar.jar" %*
exit /b %ERRORLEVEL%

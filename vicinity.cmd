@echo off
rem Runs Vicinity on Windows, from an unpacked archive or from a checkout after "mvn package".
setlocal EnableExtensions DisableDelayedExpansion

if not defined VICINITY_FRONTEND set "VICINITY_FRONTEND=cli"
set "VICINITY_JAR=%~dp0..\lib\vicinity.jar"
rem With less inlining, a batch and MiniZinc's many small propagators are compiled sooner.
set "VICINITY_BRIEF=-XX:MaxInlineLevel=5 -XX:FreqInlineSize=120 -XX:InlineSmallCode=1000"
set "VICINITY_FLAGS="
if "%~1"=="batch" set "VICINITY_FLAGS=%VICINITY_BRIEF%"
if "%VICINITY_FRONTEND%"=="cli" goto locate
if not "%VICINITY_FRONTEND%"=="minizinc" goto unknown
set "VICINITY_JAR=%~dp0..\lib\vicinity-minizinc.jar"
set "VICINITY_FLAGS=%VICINITY_BRIEF%"

:locate
if exist "%~dp0pom.xml" set "VICINITY_JAR=%~dp0frontends\%VICINITY_FRONTEND%\target\vicinity.jar"
if not exist "%VICINITY_JAR%" goto unbuilt

set "VICINITY_JAVA="
if not defined JAVA_HOME for %%j in (java.exe) do set "VICINITY_JAVA=%%~$PATH:j"
if defined JAVA_HOME set "VICINITY_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%VICINITY_JAVA%" goto nojava

rem By default the JVM would print its warnings on standard output, among the results.
"%VICINITY_JAVA%" -Xlog:disable -Xlog:all=warning:stderr %VICINITY_FLAGS% %JAVA_OPTS% -jar "%VICINITY_JAR%" %*
exit /b %ERRORLEVEL%

:unknown
>&2 echo vicinity: VICINITY_FRONTEND must be cli or minizinc
exit /b 1

:unbuilt
>&2 echo vicinity: cannot find "%VICINITY_JAR%"; in a checkout, run mvn package -DskipTests
exit /b 1

:nojava
>&2 echo vicinity: cannot find java; install JDK 17 or later, or set JAVA_HOME
exit /b 1

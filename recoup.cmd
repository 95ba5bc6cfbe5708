@echo off
rem Runs Recoup's command line from any folder. In a checkout it builds on first use;
rem after changing the source, delete target\quick to build again.
setlocal DisableDelayedExpansion
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JAR=%~dp0recoup.jar"
if not exist "%~dp0pom.xml" goto run
set "JAR=%~dp0target\quick\recoup.jar"
if exist "%~dp0target\quick\built" goto run
echo recoup: building, which is needed once... 1>&2
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip -f "%~dp0pom.xml" package 1>&2
if errorlevel 1 exit /b 1
type nul > "%~dp0target\quick\built"
:run
rem Java loses letters beyond the system's code page from its arguments, but not from a variable.
set RECOUP_ARGUMENTS=%*
rem An archive of Java's classes shortens the start-up. ClassArchive makes it, on first use.
if not defined RECOUP_ARCHIVE set "RECOUP_ARCHIVE=%LOCALAPPDATA%\Recoup%~p0recoup.jsa"
set "SHARE=-Xshare:auto"
if exist "%RECOUP_ARCHIVE%" set "SHARE=-XX:SharedArchiveFile=%RECOUP_ARCHIVE%"
rem These options for Java's compilers and heap suit a command of some seconds; see the script recoup.
set "JIT=-XX:+IgnoreUnrecognizedVMOptions -XX:InlineSmallCode=500 -XX:FreqInlineSize=100"
set "JIT=%JIT% -XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000"
set "JIT=%JIT% -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=200000 -XX:Tier4LoadFeedback=1"
set "JIT=%JIT% -XX:Tier3InvocationThreshold=100 -XX:Tier3MinInvocationThreshold=50"
set "JIT=%JIT% -XX:Tier3CompileThreshold=1000 -XX:Tier3BackEdgeThreshold=7000 -XX:Tier3LoadFeedback=1"
set "HEAP=-XX:+UseParallelGC -XX:GCTimeRatio=9 -XX:MaxNewSize=48m -XX:InitialRAMPercentage=5"
"%JAVA%" -Xlog:disable "%SHARE%" %HEAP% %JIT% %RECOUP_JAVA_OPTS% -jar "%JAR%" %*
exit /b %errorlevel%

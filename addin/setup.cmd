@echo off
rem Checks this folder for Excel, writes its jinx.ini, and says what is left to do.
rem It changes nothing outside this folder. To choose a Java, drag its folder onto this file.
setlocal DisableDelayedExpansion
set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not "%~1"=="" set "JAVA=%~1\bin\java.exe"
set "JAR=%~dp0recoup.jar"
set "SETUP=recoup.host.excel.setup.Setup"
set "CODE=1"
if not exist "%JAR%" goto unzip
"%JAVA%" -XX:-UsePerfData --dry-run -cp "%JAR%" %SETUP% >nul 2>&1
if errorlevel 1 goto badjava
"%JAVA%" -XX:-UsePerfData -cp "%JAR%" %SETUP%
set "CODE=%errorlevel%"
goto end

:unzip
echo Recoup's files are not beside setup.cmd. Extract the whole zip, and run setup.cmd from there.
goto end

:badjava
"%JAVA%" -XX:-UsePerfData -version >nul 2>&1
if errorlevel 1 goto nojava
echo The Java "%JAVA%" is too old for Recoup, or cannot read the name of this folder.
"%JAVA%" -XX:-UsePerfData -version 2>&1
echo If that version is 17 or later, move this folder to C:\Recoup and run setup.cmd again.
echo Otherwise:
goto advice

:nojava
echo The Java "%JAVA%" was not found.

:advice
echo Install Java 17 or later, of Excel's bitness, and drag its folder onto setup.cmd.
echo In Excel, File ^> Account ^> About Excel says 32-bit or 64-bit.

:end
echo.
pause
exit /b %CODE%

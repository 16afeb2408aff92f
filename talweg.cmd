@echo off
rem Runs Talweg from its checkout, building the jar first if it is missing or older than the sources.
setlocal DisableDelayedExpansion
set "root=%~dp0"
set "jar=%root%target\talweg.jar"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java"
set "options=@%root%packaging\java.options"
set "command=%root%target\command"
set "window=%root%target\window"
set "run=%RANDOM%"

if not exist "%jar%" goto build
rem cmd.exe cannot compare times, but xcopy can list the sources that are newer than the last build's copy of them.
call :copy_sources /L >"%TEMP%\talweg-%run%.txt" 2>nul
set "newer="
for /f "usebackq tokens=2 delims=\" %%f in ("%TEMP%\talweg-%run%.txt") do set "newer=yes"
del "%TEMP%\talweg-%run%.txt"
if not defined newer goto built

:build
set "maven="
for %%m in (mvn.cmd mvn.exe) do if not "%%~$PATH:m"=="" set "maven=yes"
if not defined maven (
    echo Talweg must be built first, which needs Maven and a JDK ^(17 or later^). 1>&2
    exit /b 1
)
echo Building Talweg... 1>&2
pushd "%root%"
rem Standard input and output belong to the command that follows.
call mvn --batch-mode --quiet -Dquick package 1>&2 <nul
set "status=%ERRORLEVEL%"
popd
if not "%status%"=="0" exit /b 1
call :copy_sources /Q >nul
del "%command%.made" "%window%.made" >nul 2>&1

:built
rem An archive of classes fits one jar only, whoever has built that.
for %%j in ("%jar%") do set "stamp=%%~tj %%~zj"
set "archive=%command%"
call :is_due
if errorlevel 1 goto choose
"%java%" "-XX:DumpLoadedClassList=%command%.%run%.classes" -jar "%jar%" plot --example camel -o "%command%.%run%.png" >nul 2>&1 <nul
del "%command%.%run%.png" >nul 2>&1
call :archive >nul 2>&1 <nul

:choose
if "%~1"=="" goto window
if exist "%~1" goto window
"%java%" "%options%" "-XX:SharedArchiveFile=%command%.jsa" -jar "%jar%" %*
exit /b %ERRORLEVEL%

:window
set "archive=%window%"
call :is_due
if not errorlevel 1 goto first_window
"%java%" "%options%" "@%root%packaging\window.options" "-XX:SharedArchiveFile=%window%.jsa" -jar "%jar%" %*
exit /b %ERRORLEVEL%

:first_window
rem It makes do with the commands' archive. Its own is made once it has closed, if all went well.
"%java%" "%options%" "@%root%packaging\window.options" "-XX:SharedArchiveFile=%command%.jsa" "-XX:DumpLoadedClassList=%window%.%run%.classes" -jar "%jar%" %*
set "status=%ERRORLEVEL%"
if "%status%"=="0" call :archive >nul 2>&1 <nul
del "%window%.%run%.classes" >nul 2>&1
exit /b %status%

:copy_sources
for %%d in (src\main resources icons licences) do xcopy "%root%%%d" "%root%target\sources\%%d" /D /S /I /Y %1
for %%f in (pom.xml THIRD-PARTY.md) do xcopy "%root%%%f" "%root%target\sources\" /D /Y %1
exit /b 0

:is_due
set "made="
if exist "%archive%.made" set /p made=<"%archive%.made"
if "%made%"=="%stamp%" exit /b 1
exit /b 0

rem Archives the classes that this run has listed, which then load much faster. Talweg works without, so a failure is ignored.
:archive
"%java%" -Xshare:dump "-XX:SharedClassListFile=%archive%.%run%.classes" "-XX:SharedArchiveFile=%archive%.%run%" -cp "%jar%"
if errorlevel 1 goto archived
rem Java makes its archives read-only.
del /f "%archive%.jsa"
move /y "%archive%.%run%" "%archive%.jsa"
:archived
del "%archive%.%run%.classes"
>"%archive%.made" echo %stamp%
exit /b 0

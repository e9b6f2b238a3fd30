<?php

// Debian has the framework but not its skeleton, so this file and config/ stand in for that.

use Illuminate\Contracts\Debug\ExceptionHandler;
use Illuminate\Foundation\Application;
use Illuminate\Foundation\Exceptions\Handler;
use Illuminate\Http\Request;

require 'Illuminate/autoload.php';
require __DIR__.'/../app/Kernel.php';
require __DIR__.'/../app/models.php';

$app = new Application(dirname(__DIR__));
$app->singleton(ExceptionHandler::class, Handler::class);
$app->booted(function () use ($app) {
    Illuminate\Pagination\Paginator::useBootstrap();
    $app['router']->middleware('web')->group(base_path('routes/web.php'));
    $app['router']->getRoutes()->refreshNameLookups();
});

$kernel = $app->make(App\Kernel::class);
$request = Request::capture();
$response = $kernel->handle($request)->send();
$kernel->terminate($request, $response);

<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <title>@yield('title')</title>
  <script src="/wx-server.min.js"></script>
</head>
<body>
  <nav><a href="/books">Shop</a></nav>
  @if (session('status'))
    <div class="alert alert-success">{{ session('status') }}</div>
  @endif
  <main>
    <h1>@yield('title')</h1>
    @if ($errors->any())
      <div class="alert alert-danger">
        <ul>@foreach ($errors->all() as $error) <li>{{ $error }}</li> @endforeach</ul>
      </div>
    @endif
    @yield('content')
  </main>
</body>
</html>

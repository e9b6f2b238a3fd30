@extends('layout')
@section('title', 'Authors')
@section('content')
  <form><label>Search <input type="search" name="q" value="{{ request('q') }}"></label></form>
  <table>
    @foreach ($authors as $author) <tr><td>{{ $author->name }}</td></tr> @endforeach
  </table>
  {{ $authors->links() }}
  <form method="post" action="/authors/export">@csrf <button>Export</button></form>
@endsection
